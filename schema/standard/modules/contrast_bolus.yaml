# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Contrast/Bolus
table: C.7-12
section: C.7.6.4
attributes:
  - keyword: ContrastBolusAgent
    type: 2
    paragraph: para_5ba52426-e5fd-4ed9-9a69-d98910b965a8
  - keyword: ContrastBolusAgentSequence
    type: 3
    items: 1-n
    paragraph: para_08451444-3b6f-4fa8-9268-571d950631c5
    attributes:
      - include: code_sequence
        paragraph: para_875500ea-ace7-485b-b2a5-2a924e937b06
  - keyword: ContrastBolusRoute
    type: 3
    paragraph: para_7dceb1dc-3f8d-43b0-8b42-50d8e9cde327
  - keyword: ContrastBolusAdministrationRouteSequence
    type: 3
    items: 1
    paragraph: para_efb9ac21-811e-4894-9929-3876ce5eb1a2
    attributes:
      - include: code_sequence
        paragraph: para_bbbb684d-f857-4150-8b33-69a08884ae21
      - keyword: AdditionalDrugSequence
        type: 3
        items: 1-n
        paragraph: para_6e3ff45e-1844-4ef2-aa37-671c1898908c
        attributes:
          - include: code_sequence
            paragraph: para_09423741-353b-4a64-ac7f-a153b69f6af8
  - keyword: ContrastBolusVolume
    type: 3
    paragraph: para_f398c4c7-b5a0-41cb-b35b-fc7190fe17f6
  - keyword: ContrastBolusStartTime
    type: 3
    paragraph: para_b2824758-13e4-455f-a513-be48a2c31a86
  - keyword: ContrastBolusStopTime
    type: 3
    paragraph: para_6593b359-4b6f-4794-b7e0-cc66434010c5
  - keyword: ContrastBolusTotalDose
    type: 3
    paragraph: para_e4f0816e-5c68-4217-928a-8c63bab316e2
  - keyword: ContrastFlowRate
    type: 3
    paragraph: para_6c544dc6-c7cc-406e-bc25-172f494fc0da
  - keyword: ContrastFlowDuration
    type: 3
    paragraph: para_6ae4b0c1-3635-4140-a348-19ac04537996
  - keyword: ContrastBolusIngredient
    type: 3
    defined:
      - IODINE
      - GADOLINIUM
      - CARBON DIOXIDE
      - BARIUM
    paragraph: para_15aac80d-8f1b-486a-9854-b51c7a7f77be
  - keyword: ContrastBolusIngredientConcentration
    type: 3
    paragraph: para_c329c582-950f-4df6-b8a1-af2cdeab1280
