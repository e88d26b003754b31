# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray 3D Reconstruction
table: C.8.21.4-1
section: C.8.21.4
attributes:
  - keyword: XRay3DReconstructionSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: ReconstructionDescription
        type: 3
      - keyword: ApplicationName
        type: 1
      - keyword: ApplicationVersion
        type: 1
      - keyword: ApplicationManufacturer
        type: 1
      - keyword: AlgorithmType
        type: 1
        defined:
          - FILTER_BACK_PROJ
          - ITERATIVE
      - keyword: AlgorithmDescription
        type: 3
      - keyword: AcquisitionIndex
        type: 1
