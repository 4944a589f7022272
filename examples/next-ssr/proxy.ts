import { NextResponse, type NextRequest } from 'next/server'

export const config = { matcher: '/((?!_next/static).*)' }

/** Gives each response a Content Security Policy with a nonce of its own. */
export function proxy(request: NextRequest): NextResponse {
  const nonce = btoa(crypto.randomUUID())
  // In development, React evaluates code and Next's overlay adds styles with no nonce.
  const isDevelopment = process.env.NODE_ENV === 'development'
  const policy = [
    "default-src 'self'",
    `script-src 'nonce-${nonce}' 'strict-dynamic'${isDevelopment ? " 'unsafe-eval'" : ''}`,
    `style-src 'self' ${isDevelopment ? "'unsafe-inline'" : `'nonce-${nonce}'`}`,
    // The components' default look is in style attributes, which cannot carry a nonce.
    "style-src-attr 'unsafe-inline'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; ')

  // Next finds the nonce for its own scripts in the request's policy. The page reads `x-nonce`.
  const headers = new Headers(request.headers)
  headers.set('content-security-policy', policy)
  headers.set('x-nonce', nonce)
  return NextResponse.next({
    request: { headers },
    headers: { 'content-security-policy': policy },
  })
}
