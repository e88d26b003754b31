# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ion Therapy Particle
extensible: false
group_version: "20190817"
uid: 1.2.840.10008.6.1.1236
codes:
  - (C597, NCIt, "Ion")
  - (89177007, SCT, "Proton")
  - (130141, DCM, "^3^Helium nucleus")
  - (130142, DCM, "^4^Helium nucleus")
  - (130143, DCM, "^12^Carbon nucleus")
  - (130144, DCM, "^16^Oxygen nucleus")
