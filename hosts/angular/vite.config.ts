import { hostConfig } from '../shared/hostConfig.ts'

export default hostConfig()
