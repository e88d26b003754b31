# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Protocol Interval Event
extensible: true
group_version: "20090409"
uid: 1.2.840.10008.6.1.806
codes:
  - (125233, DCM, "Start of drug dose administration")
  - (125234, DCM, "Start of contrast agent administration")
  - (125235, DCM, "Destruction of microbubbles")
  - (125236, DCM, "Onset of exercise")
  - (125237, DCM, "Cessation of exercise")
  - (125238, DCM, "Onset of stimulation")
  - (125239, DCM, "Cessation of stimulation")
