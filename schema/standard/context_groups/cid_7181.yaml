# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Abstract Multi-dimensional Image Model Component Unit
extensible: true
group_version: "20180605"
uid: 1.2.840.10008.6.1.918
includes:
  - "3500"
  - "3502"
  - "3503"
  - "7460"
  - "7461"
  - "7462"
  - "84"
  - "7277"
  - "10071"
codes:
  - (1, UCUM, "no units")
  - ({ratio}, UCUM, "ratio")
  - ([hnsf'U], UCUM, "Hounsfield Unit")
  - ({counts}, UCUM, "Counts")
  - ({counts}/s, UCUM, "Counts per second")
  - ([arb'U], UCUM, "arbitrary unit")
  - (ppm, UCUM, "ppm")
  - (cm/s, UCUM, "centimeter/second")
  - (mm/s, UCUM, "millimeter/second")
  - (dB, UCUM, "decibel")
  - (Cel, UCUM, "degrees Celsius")
  - (ml/min, UCUM, "milliliter per minute")
  - (ml/s, UCUM, "milliliter per second")
  - (ms, UCUM, "millisecond")
  - (s, UCUM, "second")
  - (Hz, UCUM, "Hertz")
  - (mT, UCUM, "milliTesla")
  - ({Particles}/[100]g{Tissue}, UCUM, "number particles per 100 gram of tissue")
  - (s/mm2, UCUM, "second per square millimeter")
  - (ml/[100]g/min, UCUM, "milliliter per 100 gram per minute")
  - (ml/[100]ml, UCUM, "milliliter per 100 milliliter")
  - (mmol/kg{WetWeight}, UCUM, "millimoles per kg wet weight")
  - (/min, UCUM, "/min")
  - (/s, UCUM, "/s")
