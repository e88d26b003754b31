# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Lung Anatomy Finding or Feature
extensible: true
group_version: "20030108"
uid: 1.2.840.10008.6.1.430
codes:
  - (31094006, SCT, "Lobe of lung")
  - (112085, DCM, "Midlung window")
  - (112054, DCM, "Secondary pulmonary lobule")
  - (72674008, SCT, "Segment of lung")
