"""One chain of 300 equations, written out for each tool."""

import re

LENGTH = 300
INPUTS = {"x_0": 2.0, "x_1": 3.0}
LAST = f"x_{LENGTH + 1}"
_FORMS = (
    "{k} * {a} + 0.4 * {b}",
    "sqrt({a} * {b}) + {k}",
    "{a} * ({b} - {k} / 2) / ({b} + {k})",
    "({a}**2 + {k} * {b}) / ({a} + 1.2)",
    "0.9 * ({a} + {b}) / 2 + {k}",
)
# Every equation has a constant of its own, so that no tool can work one and reuse it.
EQUATIONS = {
    f"x_{n}": _FORMS[n % 5].format(a=f"x_{n - 1}", b=f"x_{n - 2}", k=f"{0.4 + n / 1000:.3f}")
    for n in range(2, LENGTH + 2)
}


def provisions() -> str:
    lines = ["topic: Chain", "provisions:"]
    lines += [f"  {name}: {{cite: Given, input: number}}" for name in INPUTS]
    for name, text in EQUATIONS.items():
        lines += [f"  {name}:", f"    title: Step {name}", f"    cite: Clause {name}"]
        lines += [f"    formula: {text.replace('**', '^')}"]
    return "\n".join([*lines, "    result: yes", ""])


def job() -> str:
    return "title: Chain\nrules: ./pack\n" + "".join(f"{k}: {v}\n" for k, v in INPUTS.items())


def python() -> str:
    return "\n".join(f"{name} = {text}" for name, text in EQUATIONS.items())


def efficalc() -> str:
    body = [f"{name} = Input('{_tex(name)}', {value})" for name, value in INPUTS.items()]
    body += [
        f"{name} = Calculation('{_tex(name)}', {text}, None, 'Step {name}', 'Clause {name}')"
        for name, text in EQUATIONS.items()
    ]
    return _script(
        "from efficalc import Calculation, Input, sqrt",
        "from efficalc.report_builder import ReportBuilder",
        "last = []",
        "def chain():",
        *(f"    {line}" for line in body),
        f"    last.append({LAST})",
        "open('efficalc.html', 'w').write(ReportBuilder(chain).get_html_as_str())",
        "print(last[0].result())",
    )


def handcalcs() -> str:
    return _script(
        "from math import sqrt",
        "from handcalcs.decorator import handcalc",
        "@handcalc(jupyter_display=False)",
        "def chain(x_0, x_1):",
        *(f"    {line}" for line in python().splitlines()),
        f"    return {LAST}",
        f"latex, last = chain(**{INPUTS})",
        "open('handcalcs.html', 'w').write(f'<html><body>$${latex}$$</body></html>')",
        "print(last)",
    )


def openfisca() -> str:
    lines = [
        "from numpy import sqrt",
        "from openfisca_core.entities import build_entity",
        "from openfisca_core.periods import DateUnit",
        "from openfisca_core.simulations import SimulationBuilder",
        "from openfisca_core.taxbenefitsystems import TaxBenefitSystem",
        "from openfisca_core.variables import Variable",
        "Case = build_entity(key='case', plural='cases', label='Case', is_person=True)",
        "system = TaxBenefitSystem([Case])",
    ]
    for name, text in {**dict.fromkeys(INPUTS, ""), **EQUATIONS}.items():
        lines += [f"class {name}(Variable):", "    value_type = float", "    entity = Case"]
        lines += ["    definition_period = DateUnit.YEAR"]
        if text:
            formula = re.sub(r"x_\d+", r"case('\g<0>', period)", text)
            lines += ["    def formula(case, period):", f"        return {formula}"]
        lines += [f"system.add_variable({name})"]
    return _script(
        *lines,
        "simulation = SimulationBuilder().build_default_simulation(system, 1)",
        *(f"simulation.set_input('{name}', '2026', [{value}])" for name, value in INPUTS.items()),
        f"for name in {list(EQUATIONS)}:",
        "    last = simulation.calculate(name, '2026')",
        "print(last[0])",
    )


def _tex(name: str) -> str:
    return f"x_{{{name[2:]}}}"


def _script(*lines: str) -> str:
    return "\n".join([*lines, ""])
