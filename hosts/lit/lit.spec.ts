import { test } from '../sweep/test'
import { testRecipe } from '../sweep/testRecipe'

test.use({ expectedErrors: /^Lit is in dev mode/ })

testRecipe()
