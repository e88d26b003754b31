# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Image Data Type
table: C.7.6.16.2.24-1
section: C.7.6.16.2.24
attributes:
  - keyword: ImageDataTypeSequence
    type: 1
    items: 1
    paragraph: para_79ef032c-341f-4fc4-bac2-42b2b282ca6c
    attributes:
      - keyword: DataType
        type: 1
        defined:
          - TISSUE_INTENSITY
          - TISSUE_VELOCITY
          - FLOW_VELOCITY
          - FLOW_POWER
          - DIRECTION_POWER
          - FLOW_VARIANCE
          - ELASTICITY
          - PERFUSION
          - SOUND_SPEED
          - ATTENUATION
        paragraph: para_2c0d07f1-edbd-4e53-93a3-e86db4203474
      - keyword: AliasedDataType
        type: 1
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_c1f97488-7db1-41c5-a6a6-f458fe8dd962
      - keyword: ZeroVelocityPixelValue
        type: 1C
        required_if: DataType in ("TISSUE_VELOCITY", "FLOW_VELOCITY", "DIRECTION_POWER")
        otherwise: allowed
        sentence: 257cf6f25724
        paragraph: para_ff68592c-b2ee-4fc4-92bf-82545cfbf203
