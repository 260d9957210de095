"""Times the reading of one workbook by deckrules, and by the libraries that it does not use.

usage: python benchmarks/workbook.py PYTHON_WITH_PEERS
"""

import csv
import sys
import tempfile
from pathlib import Path

import xlsxwriter
from bench import DECKRULES, Bench
from decks import DECKS, TABLE_JOB, write_decks

OURS = """
from pathlib import Path
from deckrules.engine.batch.workbooks import grids_of
print(sum(1 for _ in grids_of(Path("decks.xlsx"))[0].records(0)))
"""
PEERS = {
    "python-calamine": """
from python_calamine import CalamineWorkbook
print(len(CalamineWorkbook.from_path("decks.xlsx").get_sheet_by_index(0).to_python()))
""",
    "openpyxl, read-only": """
import openpyxl
rows = openpyxl.load_workbook("decks.xlsx", read_only=True, data_only=True).active.rows
print(len([[(cell.value, cell.number_format) for cell in row] for row in rows]))
""",
}


def write_workbook(folder: Path) -> None:
    write_decks(folder / "decks.csv", DECKS)
    with (
        (folder / "decks.csv").open(encoding="utf-8") as file,
        xlsxwriter.Workbook(folder / "decks.xlsx", {"strings_to_numbers": True}) as book,
    ):
        sheet = book.add_worksheet()
        for number, row in enumerate(csv.reader(file)):
            sheet.write_row(number, 0, row)


def main(peers: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder), str(Path(peers).absolute()), "cpu", 3)
        write_workbook(bench.folder)
        batch = [*DECKRULES, "batch", "decks.xlsx", "--job", TABLE_JOB]
        commands = {name: [bench.peers, "-c", code] for name, code in PEERS.items()}
        commands |= {"deckrules": [sys.executable, "-c", OURS], "batch": [*batch, "-o", "out.csv"]}
        for name, command in commands.items():
            runs = [bench.run(*command, allowed=(0, 1)) for _ in range(bench.repeats)]
            assert name == "batch" or int(runs[0].output) == DECKS + 1
            print(f"{name}: {sorted(run.seconds for run in runs)[1]:.1f} s")


if __name__ == "__main__":
    main(sys.argv[1])
