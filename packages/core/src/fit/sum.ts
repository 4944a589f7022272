export const sum = (list: number[]): number => list.reduce((total, each) => total + each, 0)
