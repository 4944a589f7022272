import { libraryConfig } from '../../scripts/libraryConfig.js'

export default libraryConfig(['index', 'nuxt-ui'], { mergesImports: true })
