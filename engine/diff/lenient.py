"""Writes the cases in which a rule set is most lenient, as jobs."""

from collections.abc import Iterator
from pathlib import Path

from ...grammar.files import write_atomically, writing
from ...grammar.problems import Place, fault
from ..authoring.editing import as_list, overrides_of, save_job, set_values
from ..load.folders import name_from
from ..run.givens import UNCONFIRMED, told_apart_by_case, unconfirmed_in
from ..run.spelling import spelling
from .impact import Study


def write_lenient(study: Study, folder: Path) -> Iterator[Path]:
    """One job for each check, named for it, under the rule set that asks less.

    A borrowed value is not the bridge's own, so the job marks it as unconfirmed.
    """
    inventory = study.inventory
    for index, impact in enumerate(study.impacts, 1):
        rules, runs = impact.b.side.rules, {}
        for check, case in impact.lenient:
            if (row := case.record.number) not in runs:
                runs[row] = inventory.runs(case.record)[index]
            run, cased = runs[row], told_apart_by_case(rules)
            job = run.trace.job
            foreign = {each.id for each in inventory.job.settings} - {s.id for s in job.settings}
            title = f"{job.title}: {impact.b.side.label} asks least of {check.full_title}"
            values = {"title": title, **dict.fromkeys(sorted(foreign)), **overrides_of(job)}
            if run.loans and not spelling(rules, UNCONFIRMED):
                values[UNCONFIRMED] = as_list(
                    dict.fromkeys([*unconfirmed_in(rules, job), *run.loans])
                )
            path = folder / (
                f"{check.id}.yaml" if len(study.impacts) == 1 else f"{check.id}.{index}.yaml"
            )
            if job.path and path.exists() and path.samefile(job.path):
                message = "a case would replace the job itself"
                raise fault("unwritable-file", message, Place(str(path)), "name another folder")
            with writing(folder):
                folder.mkdir(exist_ok=True)
            if job.path:
                save_job(job.path, path, values, rules, cased)
            else:
                named = {"rules": name_from(folder, *rules.folders)}
                write_atomically(path, set_values("", named | values, cased=cased).encode())
            yield path
