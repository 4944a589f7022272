declare module 'virtual:countries' {
  const countries: import('./Country').Country[]
  export default countries
}
