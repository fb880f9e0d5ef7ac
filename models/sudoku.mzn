% Sudoku of any size, with diagonal, windoku, jigsaw and killer rules.
% Run it with `minizinc FILE`; add `--all-solutions` to prove that the solution is unique.
% To try an idea, copy this file to mine.mzn, change it, and run
% `sudoku compare puzzles/hard.txt -b mrv,mine.mzn`. Each puzzle then replaces the one at the end.
include "alldifferent.mzn";

int: n;
set of int: Line = 1..n;
set of int: Digit = 1..n;

array[Line, Line] of 0..n: given;          % 0 in an empty cell
array[Line, Line] of 1..n: box;            % each cell's box, or its region in a jigsaw
array[int] of set of int: extra_houses;    % diagonals and windows; cells count from 1, row by row
array[int] of int: cage_sum;
array[Line, Line] of int: cage;            % each cell's cage, or 0 outside any

array[Line, Line] of var Digit: grid;

% `domain` asks for full arc consistency, which finds hidden singles, pairs and triples too.
predicate differ(array[int] of var Digit: cells) = alldifferent(cells) :: domain;

constraint forall(r, c in Line where given[r, c] > 0)(grid[r, c] = given[r, c]);

constraint forall(r in Line)(differ(grid[r, ..]));
constraint forall(c in Line)(differ(grid[.., c]));
constraint forall(b in 1..n)(differ([grid[r, c] | r, c in Line where box[r, c] = b]));
constraint forall(house in extra_houses)(differ([array1d(grid)[cell] | cell in house]));

constraint forall(k in index_set(cage_sum))(
  let { array[int] of var Digit: cells = [grid[r, c] | r, c in Line where cage[r, c] = k] }
  in differ(cells) /\ sum(cells) = cage_sum[k]
);

% Sudoku Lab adds any other rule. This line allows it to do so, for a thermometer for example.

% To choose the search yourself, replace the line `solve satisfy;` with this one:
% solve :: int_search(array1d(grid), first_fail, indomain_min) satisfy;
solve satisfy;

output [show(grid[r, c]) ++ if c = n then "\n" else " " endif | r, c in Line];

% The puzzle.
n = 9;
given = [|
  0, 0, 3, 1, 4, 0, 5, 6, 2|
  0, 0, 0, 0, 0, 0, 0, 0, 0|
  5, 0, 0, 6, 0, 0, 4, 9, 0|
  0, 0, 0, 7, 0, 2, 0, 4, 9|
  0, 0, 7, 0, 5, 6, 0, 0, 1|
  0, 0, 0, 0, 3, 0, 0, 2, 0|
  0, 0, 0, 0, 0, 0, 0, 0, 0|
  6, 9, 0, 0, 0, 7, 0, 0, 4|
  0, 1, 2, 3, 0, 0, 0, 0, 0|];
box = [|
  1, 1, 1, 2, 2, 2, 3, 3, 3|
  1, 1, 1, 2, 2, 2, 3, 3, 3|
  1, 1, 1, 2, 2, 2, 3, 3, 3|
  4, 4, 4, 5, 5, 5, 6, 6, 6|
  4, 4, 4, 5, 5, 5, 6, 6, 6|
  4, 4, 4, 5, 5, 5, 6, 6, 6|
  7, 7, 7, 8, 8, 8, 9, 9, 9|
  7, 7, 7, 8, 8, 8, 9, 9, 9|
  7, 7, 7, 8, 8, 8, 9, 9, 9|];
extra_houses = [];
cage_sum = [];
cage = [|
  0, 0, 0, 0, 0, 0, 0, 0, 0|
  0, 0, 0, 0, 0, 0, 0, 0, 0|
  0, 0, 0, 0, 0, 0, 0, 0, 0|
  0, 0, 0, 0, 0, 0, 0, 0, 0|
  0, 0, 0, 0, 0, 0, 0, 0, 0|
  0, 0, 0, 0, 0, 0, 0, 0, 0|
  0, 0, 0, 0, 0, 0, 0, 0, 0|
  0, 0, 0, 0, 0, 0, 0, 0, 0|
  0, 0, 0, 0, 0, 0, 0, 0, 0|];
