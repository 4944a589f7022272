import { testMrt } from '../sweep/testMrt'

testMrt()
