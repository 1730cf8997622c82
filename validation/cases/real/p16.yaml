title: Eight stories, masses only
group: Real ETABS models
source: "[dox-lab/Analisis-Tiempo-Historia-No-Lineal](https://github.com/dox-lab/Analisis-Tiempo-Historia-No-Lineal) (MIT), ETABS 21.2.0"
external: true
model: p16_pe_8st_mass_only/model.$et
figures:
  - table: centers_of_mass_and_rigidity
    source: Diaphragm masses
    origin: etabs
    target: 0.5%
    rows: |
      Story,Mass X [lb-s2/in]
      Story8,2168.622
      Story7,2435.035
      Story6,2435.035
      Story5,2435.035
      Story4,2435.035
      Story3,2435.035
      Story2,2435.035
      Story1,2435.035
  - table: centers_of_mass_and_rigidity
    source: Centres of mass
    origin: etabs
    target: 0.5%
    rows: |
      Story,XCM [in],YCM [in]
      Story8,393.700787,393.700787
      Story7,393.700787,393.700787
      Story6,393.700787,393.700787
      Story5,393.700787,393.700787
      Story4,393.700787,393.700787
      Story3,393.700787,393.700787
      Story2,393.700787,393.700787
      Story1,393.700787,393.700787
  - table: centers_of_mass_and_rigidity
    source: Moments of inertia
    origin: etabs
    target: 0.5%
    rows: |
      Story,MMI [lb-in-s2]
      Story8,2.5915e+08
      Story7,2.9769e+08
      Story6,2.9769e+08
      Story5,2.9769e+08
      Story4,2.9769e+08
      Story3,2.9769e+08
      Story2,2.9769e+08
      Story1,2.9769e+08
