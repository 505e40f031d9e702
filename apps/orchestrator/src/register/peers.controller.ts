import { Body, Controller, HttpCode, Post } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { Refusal } from '@riverworthy/bus';
import type { PeerOperation } from '@riverworthy/register/api';
import { SignedPeers } from '../access/allow';
import { RegisterClient } from './register-client';

/** What linked registers call. Request and answer are each `{ message }`, a signed JSON Web Token. */
@ApiTags('Register peers')
@Controller('peer/v1')
export class PeersController {
  constructor(private readonly register: RegisterClient) {}

  @Post('look-up')
  @HttpCode(200)
  @SignedPeers()
  @ApiOperation({ summary: 'The record of one of our vessels' })
  lookUp(@Body('message') message: unknown) {
    return this.pass('look-up', message);
  }

  @Post('changes')
  @HttpCode(200)
  @SignedPeers()
  @ApiOperation({ summary: 'A page of our change feed' })
  changes(@Body('message') message: unknown) {
    return this.pass('changes', message);
  }

  @Post('notices')
  @HttpCode(200)
  @SignedPeers()
  @ApiOperation({ summary: "Assignments and changes within the sender's range" })
  notices(@Body('message') message: unknown) {
    return this.pass('notices', message);
  }

  private pass(operation: PeerOperation, message: unknown) {
    if (typeof message !== 'string') throw new Refusal(401, 'Send a signed message as {"message": "…"}');
    return this.register.ask('peer', { operation, message });
  }
}
