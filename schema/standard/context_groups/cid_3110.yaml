# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Nuclear Cardiology Protocol
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.742
codes:
  - (431511008, SCT, "Stress thallium procedure")
  - (122781, DCM, "Rest thallium/stress technetium procedure")
  - (122782, DCM, "Rest technetium/stress technetium 1 day procedure")
  - (122783, DCM, "Rest technetium/stress technetium 2 day procedure")
  - (122784, DCM, "Stress technetium/rest technetium 1 day procedure")
  - (122785, DCM, "NM Myocardial Viability procedure")
