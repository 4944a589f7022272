// Components' types are inferred with Vue 3.5, in terms that earlier versions lack, where they would
// silently become `any`. This says the same in terms that Vue 3.3 has.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'

/** The last seven type arguments of `DefineComponent`, which no component here makes use of. */
const LATER_ARGUMENTS = ', {}, {}, string, vue.ComponentProvideOptions, true, {}, any>'
const PUBLIC_PROPS = 'vue.VNodeProps & vue.AllowedComponentProps & vue.ComponentCustomProps'

for (const file of readdirSync('dist').filter((name) => /\.d\.c?ts$/.test(name))) {
  const types = readFileSync(`dist/${file}`, 'utf8')
    .replaceAll(LATER_ARGUMENTS, '>')
    .replaceAll('vue.PublicProps', PUBLIC_PROPS)
  if (types.includes('ComponentProvideOptions')) {
    throw new Error(
      `dist/${file} has a component type that lowerTypes.js cannot put in Vue 3.3's terms.`,
    )
  }
  writeFileSync(`dist/${file}`, types)
}
