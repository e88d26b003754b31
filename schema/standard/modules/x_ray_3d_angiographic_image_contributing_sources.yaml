# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray 3D Angiographic Image Contributing Sources
table: C.8.21.2.1-1
section: C.8.21.2.1
attributes:
  - keyword: ContributingSourcesSequence
    type: 1
    items: 1-n
    paragraph: para_b09d871c-41a1-4739-b83d-d0ba6c92e7b9
    attributes:
      - include: general_contributing_sources
        paragraph: para_a19a8d94-c5fd-4a47-8f23-4881855c7860
      - include: contributing_image_sources
        paragraph: para_5e8e06eb-6a66-4b74-bd3b-9b46fdb040ad
      - keyword: AcquisitionDeviceProcessingDescription
        type: 1C
        required_if: fact(sources_agree)
        sentence: e57e2a12bfaf
        paragraph: para_ee31c118-13be-4588-b04d-9d8cac7e49c0
      - keyword: AcquisitionDeviceProcessingCode
        type: 1C
        required_if: fact(sources_agree)
        sentence: dc1cac54f947
        paragraph: para_3c9b12b6-dc48-4490-ae77-b6fe3766ebd0
      - keyword: PlaneIdentification
        type: 1C
        required_if: fact(sources_agree)
        sentence: e57e2a12bfaf
        defined:
          - MONOPLANE
          - PLANE A
          - PLANE B
        paragraph: para_95285298-1b5e-40ff-8199-794549e2a6d9
      - keyword: ImagerPixelSpacing
        type: 1C
        required_if: fact(sources_agree)
        sentence: e57e2a12bfaf
        paragraph: para_acaa5a46-98bc-40f5-8d3d-c7743b264e20
