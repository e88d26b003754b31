# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Prostate Sector Anatomy from European Concensus 16 Sector (Minimal) Model
extensible: true
group_version: "20161106"
uid: 1.2.840.10008.6.1.1140
codes:
  - (716901006, SCT, "Central zone of left half prostate")
  - (716900007, SCT, "Central zone of right half prostate")
  - (716935009, SCT, "Left apical peripheral zone of prostate")
  - (716929009, SCT, "Left apical transition zone of prostate")
  - (716895008, SCT, "Left basal part transition zone of prostate")
  - (716903009, SCT, "Left basal peripheral zone of prostate")
  - (716918005, SCT, "Left lateral middle peripheral zone of prostate")
  - (716912006, SCT, "Left middle transition zone of prostate")
  - (716924004, SCT, "Left posteromedial middle peripheral zone of prostate")
  - (42320003, SCT, "Left seminal vesicle")
  - (717027004, SCT, "Male external urethral sphincter")
  - (716934008, SCT, "Right apical peripheral zone of prostate")
  - (716928001, SCT, "Right apical transition zone of prostate")
  - (716902004, SCT, "Right basal peripheral zone of prostate")
  - (716894007, SCT, "Right basal transition zone of prostate")
  - (716917000, SCT, "Right lateral middle peripheral zone of prostate")
  - (716911004, SCT, "Right middle transition zone of prostate")
  - (716923005, SCT, "Right posteromedial middle peripheral zone of prostate")
  - (74308000, SCT, "Right seminal vesicle")
