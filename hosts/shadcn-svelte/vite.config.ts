import { svelte } from '@sveltejs/vite-plugin-svelte'
import { hostConfig } from '../shared/hostConfig.ts'

export default hostConfig({ plugins: [svelte({ configFile: false })] })
