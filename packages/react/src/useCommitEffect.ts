import { useEffect, useLayoutEffect } from 'react'

// React 18 warns of layout effects on the server.
export const useCommitEffect = typeof window === 'undefined' ? useEffect : useLayoutEffect
