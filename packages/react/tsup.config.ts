import { libraryConfig } from '../../scripts/libraryConfig.js'

export default libraryConfig(['index', 'material-react-table', 'mantine-react-table'], {
  mergesImports: true,
  banner: { js: "'use client';" },
})
