# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Perfusion Measurement Method
extensible: true
group_version: "20141110"
uid: 1.2.840.10008.6.1.987
codes:
  - (126300, DCM, "Perfusion analysis by Stable Xenon CT technique")
  - (126301, DCM, "Perfusion analysis by IV Iodinated Contrast CT technique")
  - (126302, DCM, "Perfusion analysis by Arterial Spin Labeling MR technique")
  - (126303, DCM, "Perfusion analysis by Susceptibility MR technique")
