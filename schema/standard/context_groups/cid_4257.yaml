# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Visual Field Global Index Name
extensible: true
group_version: "20100827"
uid: 1.2.840.10008.6.1.916
codes:
  - (111852, DCM, "Visual Field Index")
  - (111853, DCM, "Visual Field Loss Due to Diffuse Defect")
  - (111854, DCM, "Visual Field Loss Due to Local Defect")
  - (111855, DCM, "Glaucoma Hemifield Test Analysis")
  - (111856, DCM, "Optical Fixation Measurements")
