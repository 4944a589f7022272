/** Where the site shows the code of the example on this page, or one file of it. */
export function getSourceUrl(file?: string): string {
  const folder = `/source/examples/${location.pathname.split('/')[1]}`
  return file ? `${folder}/${file}` : folder
}
