# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Multi-energy CT Processing
table: C.8.15.3.13-1
section: C.8.15.3.13
attributes:
  - keyword: MultienergyCTProcessingSequence
    type: 3
    items: 1
    paragraph: para_27b42468-f139-48ee-869b-47e18a12984e
    attributes:
      - keyword: DecompositionMethod
        type: 1
        defined:
          - PROJECTION_BASED
          - IMAGE_BASED
          - HYBRID
        paragraph: para_aef67acb-48b8-416c-8d70-50fec1394987
      - keyword: DecompositionDescription
        type: 3
        paragraph: para_b9d446fe-08b0-47e0-b085-5055d8727279
      - keyword: DecompositionAlgorithmIdentificationSequence
        type: 3
        items: 1-n
        paragraph: para_4023ca23-c040-4f52-8560-57dd1676f20e
        attributes:
          - include: algorithm_identification
            paragraph: para_06096e27-493a-4b4f-8eaf-aea5243a1cb6
      - keyword: DecompositionMaterialSequence
        type: 3
        items: 2-n
        paragraph: para_e6acc1d5-e436-48cd-aee9-601256f81a71
        attributes:
          - keyword: MaterialCodeSequence
            type: 1
            items: 1
            paragraph: para_dcc23438-1198-4aa8-af35-f2f31a8b3469
            attributes:
              - include: code_sequence
                paragraph: para_9c944ed1-278f-4d85-8207-f291bdf44653
          - keyword: MaterialAttenuationSequence
            type: 3
            items: 2-n
            paragraph: para_250693bb-4cfa-4fb8-a81f-ba634f4045a0
            attributes:
              - keyword: PhotonEnergy
                type: 1
                paragraph: para_f2b06260-fc5b-4107-a32f-7628df9a6669
              - keyword: XRayMassAttenuationCoefficient
                type: 1
                paragraph: para_d08be7c1-ea3c-40b8-824f-b888845950c0
