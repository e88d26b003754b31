# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Multi-energy CT X-Ray Source
table: C.8.2.2-2
section: C.8.2.2.1
attributes:
  - keyword: MultienergyCTXRaySourceSequence
    type: 1
    items: 1-n
    paragraph: para_eb922660-4fa5-4b12-9b35-969d5e4a92f7
    attributes:
      - keyword: XRaySourceIndex
        type: 1
        paragraph: para_aae4a556-2f02-403f-a2ed-3e0e2e5c38bd
      - keyword: XRaySourceID
        type: 1
        paragraph: para_e8a98844-de99-4de5-90e5-82b8d8f6b876
      - keyword: MultienergySourceTechnique
        type: 1
        defined:
          - SWITCHING_SOURCE
          - CONSTANT_SOURCE
        paragraph: para_18102e28-76c0-4b7c-87a4-5089c148a28f
      - keyword: SourceStartDateTime
        type: 1
        paragraph: para_6999d096-da85-4480-a02a-46b1ccaa2417
      - keyword: SourceEndDateTime
        type: 1
        paragraph: para_d05def86-3cc2-4126-a09d-1401c517fc81
      - keyword: SwitchingPhaseNumber
        type: 1C
        required_if: MultienergySourceTechnique == "SWITCHING_SOURCE"
        sentence: 7693f7f222c7
        paragraph: para_bd5026ed-3da9-4070-b5c5-3337b80334d2
      - keyword: SwitchingPhaseNominalDuration
        type: 3
        paragraph: para_16db9928-5bef-4247-88d5-5c764f871a1c
      - keyword: SwitchingPhaseTransitionDuration
        type: 3
        paragraph: para_84d7c67b-687b-4f5b-907e-d6d8e0b1fb5a
      - keyword: GeneratorPower
        type: 3
        paragraph: para_be37254d-c896-47a3-aedb-25440cf4c9f8
