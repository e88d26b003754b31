# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Acquisition Initiation Types
extensible: true
group_version: "20221225"
uid: 1.2.840.10008.6.1.1469
codes:
  - (130792, DCM, "Acquisition Initiation not defined")
  - (130793, DCM, "Acquisition Initiation before start of Radiation")
  - (130794, DCM, "Acquisition Initiation after end of Radiation")
  - (130795, DCM, "Acquisition Initiation by triggering parameter")
