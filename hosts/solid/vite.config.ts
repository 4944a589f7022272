import solid from 'vite-plugin-solid'
import { hostConfig } from '../shared/hostConfig.ts'

export default hostConfig({ plugins: [solid({ hot: false })] })
