/** The default look, unless `unstyled`. */
export const look = (
  unstyled: boolean | undefined,
  style: object | undefined,
): object | undefined => (unstyled ? undefined : style)
