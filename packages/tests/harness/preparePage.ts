import { skipOwnerStacks } from '../../../scripts/skipOwnerStacks'

// All files share one page, and this runs before each.
if (!globalThis.isPrepared) skipOwnerStacks()
globalThis.isPrepared = true
