import { testRecipe } from '../sweep/testRecipe'

testRecipe()
