# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Chest Types of Quality Control Standard
extensible: true
group_version: "20030108"
uid: 1.2.840.10008.6.1.456
codes:
  - (112035, DCM, "Performance of Pediatric and Adult Chest Radiography, ACR")
  - (112036, DCM, "ACR Position Statement")
  - (111240, DCM, "Institutionally defined quality control standard")
  - (112184, DCM, "Performance of Pediatric and Adult Thoracic CT")
  - (112185, DCM, "Performance of CT for Detection of Pulmonary Embolism in Adults")
  - (112186, DCM, "Performance of High-Resolution CT of the Lungs in Adults")
