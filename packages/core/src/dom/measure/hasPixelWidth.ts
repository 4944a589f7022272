import { readPixels } from '../grid/box'
import { isOurStyle } from '../styles/createStyles'

/** Whether the app gives a box a width in pixels. */
export const hasPixelWidth = (box: HTMLElement): boolean =>
  !isOurStyle(box, 'width') && readPixels(box, 'width') !== undefined
