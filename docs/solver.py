import sys
PEERS = [[b for b in range(81) if a != b and (a//9 == b//9 or a%9 == b%9 or (a//27, a%9//3) == (b//27, b%9//3))] for a in range(81)]
def candidates(grid, cell): return set("123456789") - {grid[peer] for peer in PEERS[cell]}
def solve(grid):
    if "." not in grid: return grid
    cell = min((c for c in range(81) if grid[c] == "."), key=lambda c: len(candidates(grid, c)))
    return next(filter(None, (solve(grid[:cell] + d + grid[cell+1:]) for d in sorted(candidates(grid, cell)))), None)
for puzzle in sys.stdin.read().split():
    clash = any(d != "." and d not in candidates(puzzle, c) for c, d in enumerate(puzzle))
    print(not clash and solve(puzzle) or "no solution", flush=True)
