"""Reads one puzzle per line, with '.' for an empty cell, and prints one answer per line."""

import sys

DIGITS = set("123456789")
CELLS = range(81)  # numbered row by row


def houses(cell):
    """Names the row, the column and the box of a cell."""
    row, column = divmod(cell, 9)
    return {("row", row), ("column", column), ("box", row // 3, column // 3)}


# The peers of a cell are the 20 others that share a house with it.
PEERS = [
    [other for other in CELLS if other != cell and houses(other) & houses(cell)]
    for cell in CELLS
]


def candidates(grid, cell):
    """Returns the digits that no peer of the cell holds."""
    return DIGITS - {grid[peer] for peer in PEERS[cell]}


def givens_clash(grid):
    return any(grid[cell] != "." and grid[cell] not in candidates(grid, cell) for cell in CELLS)


def solve(grid):
    """Fills the grid and returns True, or leaves it as it was and returns False."""
    empty = [cell for cell in CELLS if grid[cell] == "."]
    if not empty:
        return True
    # A wrong guess shows soonest in the cell with the fewest candidates.
    cell = min(empty, key=lambda each: len(candidates(grid, each)))
    for digit in sorted(candidates(grid, cell)):
        grid[cell] = digit
        if solve(grid):
            return True
    grid[cell] = "."
    return False


for line in sys.stdin:
    grid = list(line.strip())
    solved = not givens_clash(grid) and solve(grid)
    print("".join(grid) if solved else "no solution", flush=True)
