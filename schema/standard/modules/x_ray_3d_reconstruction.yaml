# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray 3D Reconstruction
table: C.8.21.4-1
section: C.8.21.4
attributes:
  - keyword: XRay3DReconstructionSequence
    type: 1
    items: 1-n
    paragraph: para_b9c5f423-87b8-449a-925d-227a75fb7649
    attributes:
      - keyword: ReconstructionDescription
        type: 3
        paragraph: para_ba01e2d4-0c1c-4c5c-b8e4-903565967c34
      - keyword: ApplicationName
        type: 1
        paragraph: para_e0292aa5-a243-4196-8736-32a2fe46d979
      - keyword: ApplicationVersion
        type: 1
        paragraph: para_d3a1e348-6376-4a77-b3e0-00de2f615e63
      - keyword: ApplicationManufacturer
        type: 1
        paragraph: para_ca4dd6ee-628d-4c6c-95a2-5a3a7cfd03f2
      - keyword: AlgorithmType
        type: 1
        defined:
          - FILTER_BACK_PROJ
          - ITERATIVE
        paragraph: para_6f5317ff-581a-4a9d-8041-ff4a2515ed8a
      - keyword: AlgorithmDescription
        type: 3
        paragraph: para_bd02ecfd-d5e0-4300-bfa6-a415bdf9dbf2
      - keyword: AcquisitionIndex
        type: 1
        paragraph: para_0a586bdc-7963-4bdb-981b-73a247f3867b
