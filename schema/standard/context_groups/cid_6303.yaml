# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Prostate Sector Anatomy from European Concensus 27 Sector (Optimal) Model
extensible: true
group_version: "20161106"
uid: 1.2.840.10008.6.1.1141
codes:
  - (716925003, SCT, "Apical anterior fibromuscular stroma of prostate")
  - (716891004, SCT, "Basal anterior fibromuscular stroma of prostate")
  - (716901006, SCT, "Central zone of left half prostate")
  - (716900007, SCT, "Central zone of right half prostate")
  - (716937001, SCT, "Left anterior apical peripheral zone of prostate")
  - (716905002, SCT, "Left anterior basal peripheral zone of prostate")
  - (716920008, SCT, "Left anterior middle peripheral zone of prostate")
  - (716929009, SCT, "Left apical transition zone of prostate")
  - (716895008, SCT, "Left basal part transition zone of prostate")
  - (716912006, SCT, "Left middle transition zone of prostate")
  - (716939003, SCT, "Left posterolateral apical peripheral zone of prostate")
  - (716907005, SCT, "Left posterolateral basal peripheral zone of prostate")
  - (716922000, SCT, "Left posterolateral middle peripheral zone of prostate")
  - (716941002, SCT, "Left posteromedial apical peripheral zone of prostate")
  - (716924004, SCT, "Left posteromedial middle peripheral zone of prostate")
  - (42320003, SCT, "Left seminal vesicle")
  - (717027004, SCT, "Male external urethral sphincter")
  - (716908000, SCT, "Middle anterior fibromuscular stroma of prostate")
  - (716936005, SCT, "Right anterior apical peripheral zone of prostate")
  - (716904003, SCT, "Right anterior basal peripheral zone of prostate")
  - (716919002, SCT, "Right anterior middle peripheral zone of prostate")
  - (716928001, SCT, "Right apical transition zone of prostate")
  - (716894007, SCT, "Right basal transition zone of prostate")
  - (716911004, SCT, "Right middle transition zone of prostate")
  - (716938006, SCT, "Right posterolateral apical peripheral zone of prostate")
  - (716906001, SCT, "Right posterolateral basal peripheral zone of prostate")
  - (716921007, SCT, "Right posterolateral middle peripheral zone of prostate")
  - (716940001, SCT, "Right posteromedial apical peripheral zone of prostate")
  - (716923005, SCT, "Right posteromedial middle peripheral zone of prostate")
  - (74308000, SCT, "Right seminal vesicle")
