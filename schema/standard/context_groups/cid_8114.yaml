# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Specimen Fixative
extensible: true
group_version: "20190124"
uid: 1.2.840.10008.6.1.1052
codes:
  - (434162003, SCT, "Neutral Buffered Formalin")
  - (433474002, SCT, "Bouin's fluid")
  - (431510009, SCT, "Formalin")
  - (433338005, SCT, "Carnoy's fluid")
  - (434295000, SCT, "Formol sublimate")
  - (433471005, SCT, "Helly's fluid")
  - (430028007, SCT, "Michel's medium")
  - (433473008, SCT, "Zenker's fluid")
  - (52836003, SCT, "Paraformaldehyde")
  - (2869004, SCT, "Acetic acid")
  - (259153006, SCT, "Chloroform")
  - (430821002, SCT, "Chromium trioxide")
  - (419442005, SCT, "Ethanol")
  - (111095003, SCT, "Formaldehyde")
  - (11496005, SCT, "Mercuric chloride")
  - (259221006, SCT, "Methanol")
  - (13931001, SCT, "Osmium tetroxide")
  - (24215009, SCT, "Picric acid")
  - (19893005, SCT, "Potassium dichromate")
