# A 9x9 filter for the tests. The variable "flaw" names its flaw, and "none" is what it prints when
# it finds no solution.
function mark(cell, digit, step) {
  used["r" int(cell / 9), digit] += step
  used["c" cell % 9, digit] += step
  if (flaw != "boxes") used["b" box[cell], digit] += step
  grid[cell] = step > 0 ? digit : 0
}
function free(cell, digit) {
  return !used["r" int(cell / 9), digit] && !used["c" cell % 9, digit] && !used["b" box[cell], digit]
}
function search(   cell, best, fewest, count, digit) {
  fewest = 10
  for (cell = 0; cell < 81 && fewest > 1; cell++) {
    if (grid[cell]) continue
    count = 0
    for (digit = 1; digit <= 9; digit++) count += free(cell, digit)
    if (count < fewest) { fewest = count; best = cell }
  }
  if (fewest == 10) return 1
  for (digit = 1; digit <= 9; digit++) {
    if (!free(best, digit)) continue
    mark(best, digit, 1)
    if (search()) return 1
    mark(best, digit, -1)
  }
  return 0
}
BEGIN {
  for (cell = 0; cell < 81; cell++) box[cell] = int(cell / 27) * 3 + int(cell % 9 / 3)
  if (none == "") none = "no solution"
}
{
  split("", used)
  clash = 0
  for (cell = 0; cell < 81; cell++) {
    digit = grid[cell] = substr($0, cell + 1, 1) + 0
    if (digit && !free(cell, digit) && flaw != "trusts") clash = 1
    if (digit) mark(cell, digit, 1)
  }
  answer = ""
  if (!clash && search()) for (cell = 0; cell < 81; cell++) answer = answer grid[cell]
  print answer == "" ? none : answer
}
