# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Bloom-Richardson Histologic Grade
extensible: true
group_version: "20040112"
uid: 1.2.840.10008.6.1.399
codes:
  - '(54102005, SCT, "Grade 1: well differentiated")'
  - '(1663004, SCT, "Grade 2: moderately differentiated")'
  - '(61026006, SCT, "Grade 3: poorly differentiated")'
  - '(258245003, SCT, "Grade 4: undifferentiated")'
