# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Intervention Action/Status
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.77
codes:
  - (122301, DCM, "Guidewire crossing lesion unsuccessful")
  - (122302, DCM, "Guidewire crossing lesion successful")
  - (122303, DCM, "Angioplasty balloon inflated")
  - (122304, DCM, "Angioplasty balloon deflated")
  - (122305, DCM, "Device deployed")
  - (122306, DCM, "Stent re-expanded")
  - (122307, DCM, "Object removed")
  - (122308, DCM, "Radiation applied")
  - (122309, DCM, "Radiation removed")
  - (122310, DCM, "Interventional device placement unsuccessful")
  - (122311, DCM, "Interventional device placed")
  - (122312, DCM, "Intervention performed")
  - (122313, DCM, "Interventional device withdrawn")
