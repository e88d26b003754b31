# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Patient Risk Factor
extensible: true
group_version: "20170914"
uid: 1.2.840.10008.6.1.251
codes:
  - (161505003, SCT, "History of congestive heart failure")
  - (161445009, SCT, "History of Diabetes")
  - (414417004, SCT, "History of renal failure")
  - (414415007, SCT, "History of chronic lung disease")
  - (308064009, SCT, "History of cerebrovascular disease")
  - (400047006, SCT, "Peripheral vascular disease")
  - (399211009, SCT, "History of myocardial infarction")
  - (161501007, SCT, "History of Hypertension")
  - (414416008, SCT, "History of hypercholesterolemia")
  - (44808001, SCT, "Arrhythmia")
  - (165816005, SCT, "HIV Positive")
  - (C0456029, UMLS, "Infant of mother with gestational diabetes")
  - (444161008, SCT, "Insulin dependent mother (IDM)")
