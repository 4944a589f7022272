import '@responsive-collapse/core/styles.css'
import { createElement } from 'react'
import { createRoot } from 'react-dom/client'
import { App } from './App.js'

createRoot(document.getElementById('app')!).render(createElement(App))
