# Imported from the standard. To correct it, write a reading or a patch.
version: 1
pixel_formats:
  - source: Table 8.2.1-1
    syntaxes:
      - 1.2.840.10008.1.2.4.50
      - 1.2.840.10008.1.2.4.51
    allows:
      PhotometricInterpretation:
        - MONOCHROME1
        - MONOCHROME2
      SamplesPerPixel:
        - "1"
      PlanarConfiguration:
        - absent
      PixelRepresentation:
        - "0"
      BitsAllocated:
        - "8"
      BitsStored:
        - "8"
      HighBit:
        - "7"
  - source: Table 8.2.1-1
    syntaxes:
      - 1.2.840.10008.1.2.4.51
    allows:
      PhotometricInterpretation:
        - MONOCHROME1
        - MONOCHROME2
      SamplesPerPixel:
        - "1"
      PlanarConfiguration:
        - absent
      PixelRepresentation:
        - "0"
      BitsAllocated:
        - "16"
      BitsStored:
        - "12"
      HighBit:
        - "11"
  - source: Table 8.2.1-1
    syntaxes:
      - 1.2.840.10008.1.2.4.50
    allows:
      PhotometricInterpretation:
        - YBR_FULL_422
        - RGB
      SamplesPerPixel:
        - "3"
      PlanarConfiguration:
        - "0"
      PixelRepresentation:
        - "0"
      BitsAllocated:
        - "8"
      BitsStored:
        - "8"
      HighBit:
        - "7"
  - source: Table 8.2.1-2
    syntaxes:
      - 1.2.840.10008.1.2.4.57
      - 1.2.840.10008.1.2.4.70
    allows:
      PhotometricInterpretation:
        - MONOCHROME1
        - MONOCHROME2
      SamplesPerPixel:
        - "1"
      PlanarConfiguration:
        - absent
      PixelRepresentation:
        - "0"
        - "1"
      BitsAllocated:
        - "8"
        - "16"
      BitsStored:
        - 1-16
      HighBit:
        - 0-15
  - source: Table 8.2.1-2
    syntaxes:
      - 1.2.840.10008.1.2.4.57
      - 1.2.840.10008.1.2.4.70
    allows:
      PhotometricInterpretation:
        - PALETTE COLOR
      SamplesPerPixel:
        - "1"
      PlanarConfiguration:
        - absent
      PixelRepresentation:
        - "0"
      BitsAllocated:
        - "8"
        - "16"
      BitsStored:
        - 1-16
      HighBit:
        - 0-15
  - source: Table 8.2.1-2
    syntaxes:
      - 1.2.840.10008.1.2.4.57
      - 1.2.840.10008.1.2.4.70
    allows:
      PhotometricInterpretation:
        - YBR_FULL
        - RGB
      SamplesPerPixel:
        - "3"
      PlanarConfiguration:
        - "0"
      PixelRepresentation:
        - "0"
      BitsAllocated:
        - "8"
        - "16"
      BitsStored:
        - 1-16
      HighBit:
        - 0-15
  - source: Table 8.2.2-1
    syntaxes:
      - 1.2.840.10008.1.2.5
    allows:
      PhotometricInterpretation:
        - MONOCHROME1
        - MONOCHROME2
      SamplesPerPixel:
        - "1"
      PlanarConfiguration:
        - absent
      PixelRepresentation:
        - "0"
        - "1"
      BitsAllocated:
        - "1"
        - "8"
        - "16"
      BitsStored:
        - 1-16
      HighBit:
        - 0-15
  - source: Table 8.2.2-1
    syntaxes:
      - 1.2.840.10008.1.2.5
    allows:
      PhotometricInterpretation:
        - PALETTE COLOR
      SamplesPerPixel:
        - "1"
      PlanarConfiguration:
        - absent
      PixelRepresentation:
        - "0"
      BitsAllocated:
        - "8"
        - "16"
      BitsStored:
        - 1-16
      HighBit:
        - 0-15
  - source: Table 8.2.2-1
    syntaxes:
      - 1.2.840.10008.1.2.5
    allows:
      PhotometricInterpretation:
        - YBR_FULL
      SamplesPerPixel:
        - "3"
      PlanarConfiguration:
        - "0"
        - "1"
      PixelRepresentation:
        - "0"
      BitsAllocated:
        - "8"
        - "16"
      BitsStored:
        - 1-16
      HighBit:
        - 0-15
  - source: Table 8.2.2-1
    syntaxes:
      - 1.2.840.10008.1.2.5
    allows:
      PhotometricInterpretation:
        - RGB
      SamplesPerPixel:
        - "3"
      PlanarConfiguration:
        - "0"
        - "1"
      PixelRepresentation:
        - "0"
      BitsAllocated:
        - "8"
        - "16"
      BitsStored:
        - 1-16
      HighBit:
        - 0-15
  - source: Table 8.2.3-1
    syntaxes:
      - 1.2.840.10008.1.2.4.80
      - 1.2.840.10008.1.2.4.81
    allows:
      PhotometricInterpretation:
        - MONOCHROME1
        - MONOCHROME2
      SamplesPerPixel:
        - "1"
      PlanarConfiguration:
        - absent
      PixelRepresentation:
        - "0"
        - "1"
      BitsAllocated:
        - "8"
        - "16"
      BitsStored:
        - 2-16
      HighBit:
        - 1-15
  - source: Table 8.2.3-1
    syntaxes:
      - 1.2.840.10008.1.2.4.80
    allows:
      PhotometricInterpretation:
        - PALETTE COLOR
      SamplesPerPixel:
        - "1"
      PlanarConfiguration:
        - absent
      PixelRepresentation:
        - "0"
      BitsAllocated:
        - "8"
        - "16"
      BitsStored:
        - 2-16
      HighBit:
        - 1-15
  - source: Table 8.2.3-1
    syntaxes:
      - 1.2.840.10008.1.2.4.80
      - 1.2.840.10008.1.2.4.81
    allows:
      PhotometricInterpretation:
        - YBR_FULL
      SamplesPerPixel:
        - "3"
      PlanarConfiguration:
        - "0"
      PixelRepresentation:
        - "0"
      BitsAllocated:
        - "8"
        - "16"
      BitsStored:
        - 2-16
      HighBit:
        - 1-15
  - source: Table 8.2.3-1
    syntaxes:
      - 1.2.840.10008.1.2.4.80
      - 1.2.840.10008.1.2.4.81
    allows:
      PhotometricInterpretation:
        - RGB
      SamplesPerPixel:
        - "3"
      PlanarConfiguration:
        - "0"
      PixelRepresentation:
        - "0"
      BitsAllocated:
        - "8"
        - "16"
      BitsStored:
        - 2-16
      HighBit:
        - 1-15
  - source: Table 8.2.4-1
    syntaxes:
      - 1.2.840.10008.1.2.4.90
      - 1.2.840.10008.1.2.4.91
    allows:
      PhotometricInterpretation:
        - MONOCHROME1
        - MONOCHROME2
      SamplesPerPixel:
        - "1"
      PlanarConfiguration:
        - absent
      PixelRepresentation:
        - "0"
        - "1"
      BitsAllocated:
        - "1"
        - "8"
        - "16"
        - "24"
        - "32"
        - "40"
      BitsStored:
        - 1-38
      HighBit:
        - 0-37
  - source: Table 8.2.4-1
    syntaxes:
      - 1.2.840.10008.1.2.4.90
    allows:
      PhotometricInterpretation:
        - PALETTE COLOR
      SamplesPerPixel:
        - "1"
      PlanarConfiguration:
        - absent
      PixelRepresentation:
        - "0"
      BitsAllocated:
        - "8"
        - "16"
      BitsStored:
        - 1-16
      HighBit:
        - 0-15
  - source: Table 8.2.4-1
    syntaxes:
      - 1.2.840.10008.1.2.4.90
      - 1.2.840.10008.1.2.4.91
    allows:
      PhotometricInterpretation:
        - YBR_RCT
      SamplesPerPixel:
        - "3"
      PlanarConfiguration:
        - "0"
      PixelRepresentation:
        - "0"
      BitsAllocated:
        - "8"
        - "16"
        - "24"
        - "32"
        - "40"
      BitsStored:
        - 1-38
      HighBit:
        - 0-37
  - source: Table 8.2.4-1
    syntaxes:
      - 1.2.840.10008.1.2.4.91
    allows:
      PhotometricInterpretation:
        - YBR_ICT
      SamplesPerPixel:
        - "3"
      PlanarConfiguration:
        - "0"
      PixelRepresentation:
        - "0"
      BitsAllocated:
        - "8"
        - "16"
        - "24"
        - "32"
        - "40"
      BitsStored:
        - 1-38
      HighBit:
        - 0-37
  - source: Table 8.2.4-1
    syntaxes:
      - 1.2.840.10008.1.2.4.90
      - 1.2.840.10008.1.2.4.91
    allows:
      PhotometricInterpretation:
        - RGB
      SamplesPerPixel:
        - "3"
      PlanarConfiguration:
        - "0"
      PixelRepresentation:
        - "0"
      BitsAllocated:
        - "8"
        - "16"
        - "24"
        - "32"
        - "40"
      BitsStored:
        - 1-38
      HighBit:
        - 0-37
  - source: Table 8.2.4-1
    syntaxes:
      - 1.2.840.10008.1.2.4.90
      - 1.2.840.10008.1.2.4.91
    allows:
      PhotometricInterpretation:
        - YBR_FULL
      SamplesPerPixel:
        - "3"
      PlanarConfiguration:
        - "0"
      PixelRepresentation:
        - "0"
      BitsAllocated:
        - "8"
        - "16"
        - "24"
        - "32"
        - "40"
      BitsStored:
        - 1-38
      HighBit:
        - 0-37
  - source: 8.2.5
    syntaxes:
      - 1.2.840.10008.1.2.4.100
      - 1.2.840.10008.1.2.4.100.1
    allows:
      SamplesPerPixel:
        - "3"
      PhotometricInterpretation:
        - YBR_PARTIAL_420
      BitsAllocated:
        - "8"
      BitsStored:
        - "8"
      HighBit:
        - "7"
      PixelRepresentation:
        - "0"
      PlanarConfiguration:
        - "0"
  - source: 8.2.5
    syntaxes:
      - 1.2.840.10008.1.2.4.100
      - 1.2.840.10008.1.2.4.100.1
    allows:
      PhotometricInterpretation:
        - MONOCHROME2
      BitsAllocated:
        - "8"
      BitsStored:
        - "8"
      HighBit:
        - "7"
      PixelRepresentation:
        - "0"
  - source: Table 8-1
    syntaxes:
      - 1.2.840.10008.1.2.4.100
      - 1.2.840.10008.1.2.4.100.1
    allows:
      Rows:
        - 1-480
      Columns:
        - 1-720
  - source: Table 8-1
    syntaxes:
      - 1.2.840.10008.1.2.4.100
      - 1.2.840.10008.1.2.4.100.1
    allows:
      Rows:
        - 1-576
      Columns:
        - 1-720
  - source: 8.2.6
    syntaxes:
      - 1.2.840.10008.1.2.4.101
      - 1.2.840.10008.1.2.4.101.1
    allows:
      PlanarConfiguration:
        - "0"
      SamplesPerPixel:
        - "3"
      PhotometricInterpretation:
        - YBR_PARTIAL_420
      BitsAllocated:
        - "8"
      BitsStored:
        - "8"
      HighBit:
        - "7"
      PixelRepresentation:
        - "0"
      Rows:
        - "720"
        - "1080"
      PixelAspectRatio:
        - absent
  - source: 8.2.6
    syntaxes:
      - 1.2.840.10008.1.2.4.101
      - 1.2.840.10008.1.2.4.101.1
    allows:
      PhotometricInterpretation:
        - MONOCHROME2
      BitsAllocated:
        - "8"
      BitsStored:
        - "8"
      HighBit:
        - "7"
      PixelRepresentation:
        - "0"
      Rows:
        - "720"
        - "1080"
      PixelAspectRatio:
        - absent
  - source: 8.2.7
    syntaxes:
      - 1.2.840.10008.1.2.4.102
      - 1.2.840.10008.1.2.4.102.1
      - 1.2.840.10008.1.2.4.103
      - 1.2.840.10008.1.2.4.103.1
    allows:
      PlanarConfiguration:
        - "0"
      SamplesPerPixel:
        - "3"
      PhotometricInterpretation:
        - YBR_PARTIAL_420
      BitsAllocated:
        - "8"
      BitsStored:
        - "8"
      HighBit:
        - "7"
      PixelRepresentation:
        - "0"
      PixelAspectRatio:
        - absent
  - source: Table 8-4
    syntaxes:
      - 1.2.840.10008.1.2.4.103
      - 1.2.840.10008.1.2.4.103.1
    allows:
      Rows:
        - "1080"
      Columns:
        - "1920"
  - source: Table 8-4
    syntaxes:
      - 1.2.840.10008.1.2.4.103
      - 1.2.840.10008.1.2.4.103.1
    allows:
      Rows:
        - "720"
      Columns:
        - "1280"
  - source: 8.2.8
    syntaxes:
      - 1.2.840.10008.1.2.4.104
      - 1.2.840.10008.1.2.4.104.1
      - 1.2.840.10008.1.2.4.105
      - 1.2.840.10008.1.2.4.105.1
      - 1.2.840.10008.1.2.4.106
      - 1.2.840.10008.1.2.4.106.1
    allows:
      PlanarConfiguration:
        - "0"
      SamplesPerPixel:
        - "3"
      PhotometricInterpretation:
        - YBR_PARTIAL_420
      BitsAllocated:
        - "8"
      BitsStored:
        - "8"
      HighBit:
        - "7"
      PixelRepresentation:
        - "0"
      PixelAspectRatio:
        - absent
  - source: 8.2.10
    syntaxes:
      - 1.2.840.10008.1.2.4.107
    allows:
      PlanarConfiguration:
        - "0"
      SamplesPerPixel:
        - "3"
      PhotometricInterpretation:
        - YBR_PARTIAL_420
      BitsAllocated:
        - "8"
      BitsStored:
        - "8"
      HighBit:
        - "7"
      PixelRepresentation:
        - "0"
      PixelAspectRatio:
        - absent
  - source: 8.2.11
    syntaxes:
      - 1.2.840.10008.1.2.4.108
    allows:
      PlanarConfiguration:
        - "0"
      SamplesPerPixel:
        - "3"
      PhotometricInterpretation:
        - YBR_PARTIAL_420
      BitsAllocated:
        - "16"
      BitsStored:
        - "10"
      HighBit:
        - "9"
      PixelRepresentation:
        - "0"
      PixelAspectRatio:
        - absent
  - source: Table 8.2.14-1
    syntaxes:
      - 1.2.840.10008.1.2.4.201
      - 1.2.840.10008.1.2.4.202
      - 1.2.840.10008.1.2.4.203
    allows:
      PhotometricInterpretation:
        - MONOCHROME1
        - MONOCHROME2
      SamplesPerPixel:
        - "1"
      PlanarConfiguration:
        - absent
      PixelRepresentation:
        - "0"
        - "1"
      BitsAllocated:
        - "8"
        - "16"
        - "24"
        - "32"
        - "40"
      BitsStored:
        - 1-38
      HighBit:
        - 0-37
  - source: Table 8.2.14-1
    syntaxes:
      - 1.2.840.10008.1.2.4.201
      - 1.2.840.10008.1.2.4.202
    allows:
      PhotometricInterpretation:
        - PALETTE COLOR
      SamplesPerPixel:
        - "1"
      PlanarConfiguration:
        - absent
      PixelRepresentation:
        - "0"
      BitsAllocated:
        - "8"
        - "16"
      BitsStored:
        - 1-16
      HighBit:
        - 0-15
  - source: Table 8.2.14-1
    syntaxes:
      - 1.2.840.10008.1.2.4.201
      - 1.2.840.10008.1.2.4.202
      - 1.2.840.10008.1.2.4.203
    allows:
      PhotometricInterpretation:
        - YBR_RCT
      SamplesPerPixel:
        - "3"
      PlanarConfiguration:
        - "0"
      PixelRepresentation:
        - "0"
      BitsAllocated:
        - "8"
        - "16"
        - "24"
        - "32"
        - "40"
      BitsStored:
        - 1-38
      HighBit:
        - 0-37
  - source: Table 8.2.14-1
    syntaxes:
      - 1.2.840.10008.1.2.4.203
    allows:
      PhotometricInterpretation:
        - YBR_ICT
      SamplesPerPixel:
        - "3"
      PlanarConfiguration:
        - "0"
      PixelRepresentation:
        - "0"
      BitsAllocated:
        - "8"
        - "16"
        - "24"
        - "32"
        - "40"
      BitsStored:
        - 1-38
      HighBit:
        - 0-37
  - source: Table 8.2.14-1
    syntaxes:
      - 1.2.840.10008.1.2.4.201
      - 1.2.840.10008.1.2.4.202
      - 1.2.840.10008.1.2.4.203
    allows:
      PhotometricInterpretation:
        - RGB
      SamplesPerPixel:
        - "3"
      PlanarConfiguration:
        - "0"
      PixelRepresentation:
        - "0"
      BitsAllocated:
        - "8"
        - "16"
        - "24"
        - "32"
        - "40"
      BitsStored:
        - 1-38
      HighBit:
        - 0-37
  - source: Table 8.2.14-1
    syntaxes:
      - 1.2.840.10008.1.2.4.201
      - 1.2.840.10008.1.2.4.202
      - 1.2.840.10008.1.2.4.203
    allows:
      PhotometricInterpretation:
        - YBR_FULL
      SamplesPerPixel:
        - "3"
      PlanarConfiguration:
        - "0"
      PixelRepresentation:
        - "0"
      BitsAllocated:
        - "8"
        - "16"
        - "24"
        - "32"
        - "40"
      BitsStored:
        - 1-38
      HighBit:
        - 0-37
  - source: Table 8.2.15-1
    syntaxes:
      - 1.2.840.10008.1.2.4.110
      - 1.2.840.10008.1.2.4.112
    allows:
      PhotometricInterpretation:
        - MONOCHROME1
        - MONOCHROME2
      SamplesPerPixel:
        - "1"
      PlanarConfiguration:
        - absent
      PixelRepresentation:
        - "0"
        - "1"
      BitsAllocated:
        - "1"
        - "8"
        - "16"
        - "24"
      BitsStored:
        - 1-24
      HighBit:
        - 0-23
  - source: Table 8.2.15-1
    syntaxes:
      - 1.2.840.10008.1.2.4.111
    allows:
      PhotometricInterpretation:
        - MONOCHROME2
      SamplesPerPixel:
        - "1"
      PlanarConfiguration:
        - absent
      PixelRepresentation:
        - "0"
      BitsAllocated:
        - "8"
      BitsStored:
        - "8"
      HighBit:
        - "7"
  - source: Table 8.2.15-1
    syntaxes:
      - 1.2.840.10008.1.2.4.110
      - 1.2.840.10008.1.2.4.112
    allows:
      PhotometricInterpretation:
        - XYB
        - YBR_RCT
        - RGB
      SamplesPerPixel:
        - "3"
      PlanarConfiguration:
        - "0"
      PixelRepresentation:
        - "0"
      BitsAllocated:
        - "8"
        - "16"
        - "24"
      BitsStored:
        - 8-24
      HighBit:
        - 7-23
  - source: Table 8.2.15-1
    syntaxes:
      - 1.2.840.10008.1.2.4.111
    allows:
      PhotometricInterpretation:
        - YBR_FULL_422
        - XYB
        - RGB
      SamplesPerPixel:
        - "3"
      PlanarConfiguration:
        - "0"
      PixelRepresentation:
        - "0"
      BitsAllocated:
        - "8"
      BitsStored:
        - "8"
      HighBit:
        - "7"
