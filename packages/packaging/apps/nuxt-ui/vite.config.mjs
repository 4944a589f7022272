import ui from '@nuxt/ui/vite'
import vue from '@vitejs/plugin-vue'

export default { plugins: [vue(), ui({ router: false, colorMode: false, dts: false })] }
