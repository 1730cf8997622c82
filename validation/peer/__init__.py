"""Seeded random buildings, solved by femsolver and by OpenSeesPy: `python -m validation.peer --count 200`.

`generator` writes a building as the content of a model file. `ours` and `opensees` each read that on their own and
return `answers.Answers`. A new feature needs a function in `generator` and its translation in `opensees`.
"""
