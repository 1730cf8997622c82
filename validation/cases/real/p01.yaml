title: Four stories with meshed shell slabs
group: Real ETABS models
source: "[Surendran-Aathiththan/Etabs-Projects](https://github.com/Surendran-Aathiththan/Etabs-Projects) (no licence stated), ETABS 23.2.0"
external: true
model: p01_in_g2_frame_slab/model.$et
notes: >
  Each model of this section is its author's own ETABS file, read as it stands and compared with what ETABS computed
  for it. These are not blind tests: the reader's rules for meshing and for placing mass were learnt from the same
  files, though no rule is particular to one file.
figures:
  - table: modal_periods_and_frequencies
    source: Periods
    origin: etabs
    target: 1%
    rows: |
      Mode,Period
      1,0.685985
      2,0.621779
      3,0.557454
