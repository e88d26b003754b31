# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Multi-energy CT X-Ray Detector
table: C.8.2.2-3
section: C.8.2.2.2
attributes:
  - keyword: MultienergyCTXRayDetectorSequence
    type: 1
    items: 1-n
    paragraph: para_f71f3f6a-da5c-4e06-a20d-32760481750d
    attributes:
      - keyword: XRayDetectorIndex
        type: 1
        paragraph: para_804defaf-7381-4748-85da-9b123659fb96
      - keyword: XRayDetectorID
        type: 1
        paragraph: para_3fb224e7-1a4f-4740-9874-3695db34b0ea
      - keyword: MultienergyDetectorType
        type: 1
        defined:
          - INTEGRATING
          - MULTILAYER
          - PHOTON_COUNTING
        paragraph: para_28391467-9357-4ffb-96f9-2d4d759f66a4
      - keyword: XRayDetectorLabel
        type: 3
        paragraph: para_4d5b7c73-6c6d-483a-80a2-9a44942ddf49
      - keyword: NominalMaxEnergy
        type: 1C
        required_if: MultienergyDetectorType == "PHOTON_COUNTING"
        otherwise: allowed
        sentence: c7593bb31d21
        paragraph: para_6287d962-b823-4130-8107-8e9b10cd84f2
      - keyword: NominalMinEnergy
        type: 1C
        required_if: MultienergyDetectorType == "PHOTON_COUNTING"
        otherwise: allowed
        sentence: c7593bb31d21
        paragraph: para_bf08e912-5fce-45f0-891a-97e6a998f41c
      - keyword: EffectiveBinEnergy
        type: 3
        paragraph: para_47d6be40-689e-465b-991d-03ee19eea991
